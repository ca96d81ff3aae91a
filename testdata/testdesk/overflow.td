entero n = 1;
repetir ( 31 ) veces { n = n * 2; }
