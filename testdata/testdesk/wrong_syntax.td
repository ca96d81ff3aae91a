entero a, , b;
entero c = 2 # 3;
entero si;
Real r
leer( a );
a = leer( ) + 1;
mientras ( a > 0 ) { a = a - ; }
repetir ( 3 ) { escribir( 'hola' ); }
if ( a = 1 ) { escribir( (a + 1 ); }
si ( a <> 1 ) escribir( a );
a += 1;
sino { }
