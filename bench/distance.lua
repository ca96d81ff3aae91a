local N, a, b, tabla, semilla = 1000, {}, {}, {}, 1
for i = 0, N do tabla[i] = {} for j = 0, N do tabla[i][j] = 0 end end
local function azar() semilla = (semilla * 1103 + 12345) % 1000003 return semilla % 4 end
local function menor(x, y) if x < y then return x else return y end end
local function distancia()
  for i = 0, N do tabla[i][0] = i tabla[0][i] = i end
  for i = 1, N do for j = 1, N do
    local cambio = tabla[i - 1][j - 1] + (a[i - 1] == b[j - 1] and 0 or 1)
    tabla[i][j] = menor(cambio, menor(tabla[i - 1][j], tabla[i][j - 1]) + 1)
  end end
  return tabla[N][N]
end
local total = 0
for _ = 1, 80 do
  for i = 0, N - 1 do a[i] = azar() b[i] = azar() end
  total = total + distancia()
end
print(total)
