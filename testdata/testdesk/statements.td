entero a, b;          // also real, logico, texto
a = leer( );
si ( a > 0 && !falso )
{
    escribir( "doble: " + a * 2 );
}
sino
{
    escribir( "nunca" );
}
repetir ( 3 ) veces { b = b + 1; }
mientras que ( b > 0 ) { escribir( b ); b = b - 1; }

/* The count is worked out once. */
entero veces = 2;
repetir ( veces ) veces { veces = veces + 10; }
repetir ( 0 ) veces { escribir( "nunca" ); } // D0389
si ( veces < 10 ) { escribir( "poco" ); } sino si ( veces < 30 ) { escribir( veces ); }

repetir ( 2 ) veces { repetir ( 3 ) veces { b = b + 1; } entero dentro = b; }
escribir( dentro );
