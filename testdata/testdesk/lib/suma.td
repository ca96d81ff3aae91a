escribir( "TestDesk: " + (1 + 2 + 3) );
