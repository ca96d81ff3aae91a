local semilla = 7
local function azar() semilla = (semilla * 1103 + 12345) % 1000003; return semilla end
local function partir(l, desde, hasta)
  local pivote, i = l.datos[hasta], desde
  for j = desde, hasta - 1 do
    if l.datos[j] < pivote then l.datos[i], l.datos[j] = l.datos[j], l.datos[i]; i = i + 1 end
  end
  l.datos[hasta] = l.datos[i]; l.datos[i] = pivote
  return i
end
local function ordenar(l, desde, hasta)
  if desde < hasta then local p = partir(l, desde, hasta); ordenar(l, desde, p - 1); ordenar(l, p + 1, hasta) end
end
local l, suma = { datos = {}, n = 200000 }, 0
for _ = 1, 25 do
  for i = 1, l.n do l.datos[i] = azar() end
  ordenar(l, 1, l.n)
  for i = 1, l.n do suma = (suma * 31 + l.datos[i]) % 1000003 end
end
print(suma)
