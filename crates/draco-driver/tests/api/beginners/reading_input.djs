var nombre :=: prompt("Nombre");
alert("Hola " + nombre);
var v :=: [1, 2, 3];
