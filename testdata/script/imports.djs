Quadrate(0, 0, "#03A9F4", 100, 100);
print("antes");
if (true) { RunMultDasm('lib/uno.dasm', "lib/dos.dasm", 'lib\dos.dasm') }
Point(50, 50, "#D50000", 10);
String(5, 80, "#000000", "flor");
print("después");
