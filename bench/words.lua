local CUBETAS, tabla, semilla, distintas, suma = 16381, {}, 11, 0, 0
for i = 0, CUBETAS - 1 do tabla[i] = false end
local function azar(tope) semilla = (semilla * 1103 + 12345) % 1000003; return semilla % tope end
local function contar(texto, clave)
  local p = tabla[clave]
  while p and p.texto ~= texto do p = p.sig end
  if not p then p = { texto = texto, veces = 0, sig = tabla[clave] }; tabla[clave] = p; distintas = distintas + 1 end
  p.veces = p.veces + 1
  return p.veces
end
for _ = 1, 3000000 do
  local texto, clave = "", 0
  for _ = 1, 2 + azar(4) do
    local letra = 97 + azar(7)
    texto = texto .. string.char(letra); clave = (clave * 31 + letra) % CUBETAS
  end
  suma = (suma + contar(texto, clave)) % 1000003
end
print(distintas .. " " .. suma)
