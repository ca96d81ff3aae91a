For (i :=: 0; i < 3; i++) {
    Print("i = ", i);
}
