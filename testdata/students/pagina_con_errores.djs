// viene de JavaScript
let radio = 50;
Var color :=: "#FF9800";
For (Var i :=: 0; i < 5; i++) {
    Point(100 * i, 100, color);
    If (i == 3) { break; }
    Oval(100 * i, 300, "naranja", raido, 20);
}
