local N, grafo, semilla, floor = 20000, {}, 3, math.floor
for i = 0, N - 1 do grafo[i] = { primera = false, costo = 0 } end
local function azar(tope) semilla = (semilla * 1103 + 12345) % 1000003; return semilla % tope end
local function meter(c, nodo, costo)
  c.n = c.n + 1
  local i = c.n
  while i > 1 and c.datos[floor(i / 2)].costo > costo do c.datos[i] = c.datos[floor(i / 2)]; i = floor(i / 2) end
  c.datos[i] = { nodo = nodo, costo = costo }
end
local function sacar(c)
  local primera, ultima, i = c.datos[1], c.datos[c.n], 1
  c.n = c.n - 1
  while 2 * i <= c.n do
    local hijo = 2 * i
    if hijo < c.n and c.datos[hijo + 1].costo < c.datos[hijo].costo then hijo = hijo + 1 end
    if c.datos[hijo].costo >= ultima.costo then break end
    c.datos[i] = c.datos[hijo]; i = hijo
  end
  c.datos[i] = ultima
  return primera
end
local function buscar(c, origen)
  for i = 0, N - 1 do grafo[i].costo = 1000000000 end
  grafo[origen].costo = 0; meter(c, origen, 0)
  local suma = 0
  while c.n > 0 do
    local e = sacar(c)
    if e.costo <= grafo[e.nodo].costo then
      suma = suma + e.costo
      local a = grafo[e.nodo].primera
      while a do
        local costo = e.costo + a.peso
        if costo < grafo[a.destino].costo then grafo[a.destino].costo = costo; meter(c, a.destino, costo) end
        a = a.sig
      end
    end
  end
  return suma
end
for i = 0, N * 6 - 1 do
  local destino = azar(N)
  grafo[i % N].primera = { destino = destino, peso = 1 + azar(100), sig = grafo[i % N].primera }
end
local c, total = { datos = {}, n = 0 }, 0
for origen = 0, 59 do total = (total + buscar(c, origen)) % 1000003 end
print(total)
