function libre(reinas, fila, columna) {
  for (let f = 0; f < fila; f++) {
    const c = reinas[f];
    if (c === columna || c - f === columna - fila || c + f === columna + fila) return false;
  }
  return true;
}
function colocar(reinas, n, fila) {
  if (fila === n) return 1;
  let formas = 0;
  for (let columna = 0; columna < n; columna++)
    if (libre(reinas, fila, columna)) { reinas[fila] = columna; formas += colocar(reinas, n, fila + 1); }
  return formas;
}
console.log(colocar(new Array(12).fill(0), 12, 0));
