$$ Section 5.3.10: it counts away from its end.
Var a;
for (a := 0; a < 10; a--) {
  $$instrucciones
}
