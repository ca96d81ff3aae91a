print(10 / 2); print(7 / 2); print(2 * 3 ^ 2); print(7 % 4); print((10 + 15)++);
print(true + false); print(true * false); print(true + 1);
print('a' + 1); print(1 + 'a'); print('a' + 'b'); print("x" + true); print('a' * 2);
print("ab" == "ba"); print(!(1 < 2) || 2 >= 2);
