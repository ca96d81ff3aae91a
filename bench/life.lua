local semilla = 5
local function azar() semilla = (semilla * 1103 + 12345) % 1000003; return semilla % 3 end
local function vecinas(mundo, f, c)
  local cuenta = 0
  for i = f - 1, f + 1 do for j = c - 1, c + 1 do if mundo[i][j] then cuenta = cuenta + 1 end end end
  return mundo[f][c] and cuenta - 1 or cuenta
end
local function avanzar(antes, despues, n)
  local vivas = 0
  for f = 1, n do for c = 1, n do
    local v = vecinas(antes, f, c)
    despues[f][c] = v == 3 or (v == 2 and antes[f][c])
    if despues[f][c] then vivas = vivas + 1 end
  end end
  return vivas
end
local n, a, b, total = 200, {}, {}, 0
for f = 0, n + 1 do
  a[f], b[f] = {}, {}
  for c = 0, n + 1 do a[f][c], b[f][c] = false, false end
end
for f = 1, n do for c = 1, n do a[f][c] = azar() == 0 end end
for _ = 1, 400 do total = total + avanzar(a, b, n); total = total + avanzar(b, a, n) end
print(total)
