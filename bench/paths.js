const N = 20000, grafo = Array.from({ length: N }, () => ({ primera: null, costo: 0 }));
let semilla = 3;
function azar(tope) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % tope; }
function meter(c, nodo, costo) {
  let i = ++c.n;
  while (i > 1 && c.datos[i >> 1].costo > costo) { c.datos[i] = c.datos[i >> 1]; i >>= 1; }
  c.datos[i] = { nodo, costo };
}
function sacar(c) {
  const primera = c.datos[1], ultima = c.datos[c.n--];
  let i = 1;
  while (2 * i <= c.n) {
    let hijo = 2 * i;
    if (hijo < c.n && c.datos[hijo + 1].costo < c.datos[hijo].costo) hijo++;
    if (c.datos[hijo].costo >= ultima.costo) break;
    c.datos[i] = c.datos[hijo]; i = hijo;
  }
  c.datos[i] = ultima;
  return primera;
}
function buscar(c, origen) {
  for (let i = 0; i < N; i++) grafo[i].costo = 1000000000;
  grafo[origen].costo = 0; meter(c, origen, 0);
  let suma = 0;
  while (c.n > 0) {
    const e = sacar(c);
    if (e.costo > grafo[e.nodo].costo) continue;
    suma += e.costo;
    for (let a = grafo[e.nodo].primera; a !== null; a = a.sig) {
      const costo = e.costo + a.peso;
      if (costo < grafo[a.destino].costo) { grafo[a.destino].costo = costo; meter(c, a.destino, costo); }
    }
  }
  return suma;
}
for (let i = 0; i < N * 6; i++) grafo[i % N].primera = { destino: azar(N), peso: 1 + azar(100), sig: grafo[i % N].primera };
const c = { datos: [{ nodo: 0, costo: 0 }], n: 0 };
let total = 0;
for (let origen = 0; origen < 60; origen++) total = (total + buscar(c, origen)) % 1000003;
console.log(total);
