var n :=: 0;
n <- 5;
for (var i :=: 10; i < 0; i--) {
    Print(i + n);
}
