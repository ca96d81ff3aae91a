// it's a sum
let total = 0
/* don't */
for (let i = 0; i < 9; i += 1) {
    if (i === 1 or i === 2) { total += i ** 2 - 1; } else if (i !== 5) { total *= 1 + 1; } else { break; }
}
if (total > 3) console.log(total)
else console.log(“poco”)
imprimir(verdadero);
