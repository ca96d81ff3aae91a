// The primes up to a limit, and the greatest common divisor of their count and their sum.
entero limite, n, divisor, cuantos, suma, resto;
logico primo;
texto lista;
limite = leer( );
n = 2;
repetir ( limite - 1 ) veces
{
    primo = verdadero;
    divisor = 2;
    mientras que ( primo && divisor ^ 2 <= n )
    {
        primo = n % divisor != 0;
        divisor = divisor + 1;
    }
    si ( primo )
    {
        lista = lista + n + " ";
        cuantos = cuantos + 1;
        suma = suma + n;
    }
    n = n + 1;
}
escribir( lista + "(" + cuantos + ", suman " + suma + ")" );
mientras que ( cuantos != 0 )
{
    resto = suma % cuantos;
    suma = cuantos;
    cuantos = resto;
}
escribir( "mcd: " + suma );
