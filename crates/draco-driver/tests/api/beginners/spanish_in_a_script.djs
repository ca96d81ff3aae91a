var n :=: 3;
si (n > 2) {
    Print(2n);
} sino {
    Print(Math.sqrt(n));
}
