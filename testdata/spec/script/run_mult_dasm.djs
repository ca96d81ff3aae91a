RunMultDasm ('lib/archivo.dasm', 'lib/archivo2.dasm', 'lib/archivo3.dasm'); $$Ejecutara el código de cada archivo.
