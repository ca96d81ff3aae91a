$$ Comentario simple
$* Se agregó un comentario
de
tres líneas *$
Var variable1;
Var var1, var2, var3;
Var var1 :=: 15, var2, var3 :=: 20;
Print(variable1); Print(var1); Print(var2); Print(var3);
Var var1 := 16, var2, var3 :: 21;
Print(var1 + var3);
Var NOMBRE := "Juan";
Nombre := "Pedro";
Print(nombre);
Var mivariable := "Hola mundo"; Print(mivariable);
Var mivariable := 'J'; Print(mivariable);
Var mivariable := true; Print(mivariable);
Var mivariable := 100; Print(mivariable);
Var mivariable := 90.90; Print(mivariable);
