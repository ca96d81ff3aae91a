var a :=: "x";
print(1);
print(a * 2);
print(2);
