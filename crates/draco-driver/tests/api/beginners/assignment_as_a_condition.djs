var n :=: 3;
if (n = 3) {
    Print('tres');
}
if (n :=: 3) { Print(hola mundo); }
