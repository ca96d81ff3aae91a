// Programs that print "voy" and never end.

const forever = (body) =>
  `vacio principal() {\nimprimir("voy");\npara (entero i = 0; verdadero; i = (i + 1) % 500) {${body}}\n}\n`;

export const ENDLESS = {
  "an endless loop": forever(""),
  "a flood of output": forever('imprimir("voy " + i);'),
  // The inner loop keeps it below the limit on shapes for longer than any test lasts.
  "a flood of shapes": forever('punto(i, i, "#F00", 400); para (entero j = 0; j < 2000; j++) {}'),
};
