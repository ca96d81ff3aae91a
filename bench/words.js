const CUBETAS = 16381, tabla = new Array(CUBETAS).fill(null);
let semilla = 11, distintas = 0, suma = 0;
function azar(tope) { semilla = (semilla * 1103 + 12345) % 1000003; return semilla % tope; }
function contar(texto, clave) {
  let p = tabla[clave];
  while (p !== null && p.texto !== texto) p = p.sig;
  if (p === null) { p = tabla[clave] = { texto, veces: 0, sig: tabla[clave] }; distintas++; }
  return ++p.veces;
}
for (let i = 0; i < 3000000; i++) {
  let texto = "", clave = 0;
  for (let letras = 2 + azar(4); letras > 0; letras--) {
    const letra = 97 + azar(7);
    texto += String.fromCharCode(letra); clave = (clave * 31 + letra) % CUBETAS;
  }
  suma = (suma + contar(texto, clave)) % 1000003;
}
console.log(distintas + " " + suma);
