local sqrt = math.sqrt
local function avanzar(cuerpos, dt)
  for i = 1, #cuerpos do
    local p = cuerpos[i]
    for j = i + 1, #cuerpos do
      local q = cuerpos[j]
      local dx, dy = p.x - q.x, p.y - q.y
      local d2 = dx * dx + dy * dy + 0.5
      local f = dt / (d2 * sqrt(d2))
      p.vx = p.vx - dx * q.masa * f p.vy = p.vy - dy * q.masa * f
      q.vx = q.vx + dx * p.masa * f q.vy = q.vy + dy * p.masa * f
    end
  end
  for i = 1, #cuerpos do local p = cuerpos[i] p.x = p.x + dt * p.vx p.y = p.y + dt * p.vy end
end
local cuerpos = {}
for i = 0, 11 do cuerpos[i + 1] = { x = i * 7 % 12 + 0.5, y = i * i % 11 + 0.25, vx = 0.0, vy = 0.0, masa = i % 3 + 1.5 } end
for _ = 1, 800000 do avanzar(cuerpos, 0.001) end
print(string.format("%d", math.floor(math.abs(cuerpos[1].x) * 1000)))
