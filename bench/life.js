let semilla = 5;
function azar() { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % 3; }
function vecinas(mundo, f, c) {
  let cuenta = 0;
  for (let i = f - 1; i <= f + 1; i++) for (let j = c - 1; j <= c + 1; j++) if (mundo[i][j]) cuenta++;
  return mundo[f][c] ? cuenta - 1 : cuenta;
}
function avanzar(antes, despues, n) {
  let vivas = 0;
  for (let f = 1; f <= n; f++) for (let c = 1; c <= n; c++) {
    const v = vecinas(antes, f, c);
    despues[f][c] = v === 3 || (v === 2 && antes[f][c]);
    if (despues[f][c]) vivas++;
  }
  return vivas;
}
const n = 200, grid = () => Array.from({ length: n + 2 }, () => new Array(n + 2).fill(false)), a = grid(), b = grid();
for (let f = 1; f <= n; f++) for (let c = 1; c <= n; c++) a[f][c] = azar() === 0;
let total = 0;
for (let paso = 0; paso < 400; paso++) total += avanzar(a, b, n) + avanzar(b, a, n);
console.log(total);
