local function libre(reinas, fila, columna)
  for f = 0, fila - 1 do
    local c = reinas[f]
    if c == columna or c - f == columna - fila or c + f == columna + fila then return false end
  end
  return true
end
local function colocar(reinas, n, fila)
  if fila == n then return 1 end
  local formas = 0
  for columna = 0, n - 1 do
    if libre(reinas, fila, columna) then reinas[fila] = columna formas = formas + colocar(reinas, n, fila + 1) end
  end
  return formas
end
print(colocar({}, 12, 0))
