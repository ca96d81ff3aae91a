$$ Una página que llama a su DASM en un ciclo. La tercera vuelta falla dentro del D++.
Var casilla :=: 40, color;
For (Var fila :=: 0; fila < 2; fila++) {
    For (Var col :=: 0; col < 2; col++) {
        If ((fila + col) % 2 == 0) { color :=: "#222222"; } If Not { color :=: "#EEEEEE"; }
        Quadrate(col * casilla, fila * casilla, color, casilla, casilla);
    }
}
For (Var turno :=: 1; turno <= 3; turno++) {
    Print("Turno " + turno);
    RunMultDasm('Lib\Ficha.dasm');
}
Print("Fin");
