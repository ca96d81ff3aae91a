entero a, a;
real r = 1.5;
a = r;
b = 1;
si ( a ) { escribir( 1 + verdadero ); }
mientras que ( "si" ) { }
repetir ( r ) veces { }
si ( verdadero ) { real r; }
entro c;
