function avanzar(cuerpos, dt) {
  for (let i = 0; i < cuerpos.length; i++) {
    const p = cuerpos[i];
    for (let j = i + 1; j < cuerpos.length; j++) {
      const q = cuerpos[j], dx = p.x - q.x, dy = p.y - q.y, d2 = dx * dx + dy * dy + 0.5, f = dt / (d2 * Math.sqrt(d2));
      p.vx -= dx * q.masa * f; p.vy -= dy * q.masa * f;
      q.vx += dx * p.masa * f; q.vy += dy * p.masa * f;
    }
  }
  for (const p of cuerpos) { p.x += dt * p.vx; p.y += dt * p.vy; }
}
const cuerpos = Array.from({ length: 12 }, (_, i) => ({ x: i * 7 % 12 + 0.5, y: i * i % 11 + 0.25, vx: 0, vy: 0, masa: i % 3 + 1.5 }));
for (let paso = 0; paso < 800000; paso++) avanzar(cuerpos, 0.001);
console.log(Math.trunc(Math.abs(cuerpos[0].x) * 1000));
