entero a = 1, b = 0;
escribir( a / b );
