let semilla = 7;
function azar() { semilla = (semilla * 1103 + 12345) % 1000003; return semilla; }
function partir(l, desde, hasta) {
  const pivote = l.datos[hasta];
  let i = desde;
  for (let j = desde; j < hasta; j++)
    if (l.datos[j] < pivote) { const t = l.datos[i]; l.datos[i] = l.datos[j]; l.datos[j] = t; i++; }
  l.datos[hasta] = l.datos[i]; l.datos[i] = pivote;
  return i;
}
function ordenar(l, desde, hasta) {
  if (desde < hasta) { const p = partir(l, desde, hasta); ordenar(l, desde, p - 1); ordenar(l, p + 1, hasta); }
}
const l = { datos: new Array(200000).fill(0), n: 200000 };
let suma = 0;
for (let vez = 0; vez < 25; vez++) {
  for (let i = 0; i < l.n; i++) l.datos[i] = azar();
  ordenar(l, 0, l.n - 1);
  for (let i = 0; i < l.n; i++) suma = (suma * 31 + l.datos[i]) % 1000003;
}
console.log(suma);
