const N = 1000, a = new Array(N).fill(0), b = new Array(N).fill(0);
const tabla = Array.from({ length: N + 1 }, () => new Array(N + 1).fill(0));
let semilla = 1;
function azar() { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % 4; }
function menor(x, y) { return x < y ? x : y; }
function distancia() {
  for (let i = 0; i <= N; i++) { tabla[i][0] = i; tabla[0][i] = i; }
  for (let i = 1; i <= N; i++) for (let j = 1; j <= N; j++) {
    const cambio = tabla[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
    tabla[i][j] = menor(cambio, menor(tabla[i - 1][j], tabla[i][j - 1]) + 1);
  }
  return tabla[N][N];
}
let total = 0;
for (let vez = 0; vez < 80; vez++) {
  for (let i = 0; i < N; i++) { a[i] = azar(); b[i] = azar(); }
  total += distancia();
}
console.log(total);
