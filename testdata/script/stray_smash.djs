print(1);
smash;
print(nadie);
