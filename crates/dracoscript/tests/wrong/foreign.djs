// ¿es "esto un comentario?
let a = 1;
function doble(n) { return 2 * n; }
if (a === 1) { console.log(doble(a)); } else if (a > 1 & true) { } else { }
whlie (a < 9) { a += 2; continue; break; }
do { a--; } while (a > 0);
switch (a) { }
