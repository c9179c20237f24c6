% Loot table: chests that are never dull or too rich.

param(chests, 4).
param(slots, 5).
param(most_rares, 3).

chest(1..N) :- param(chests, N).
slot(1..N) :- param(slots, N).

% Each slot holds exactly one of these.
0.25::loot(C, S, potion);
0.40::loot(C, S, coins);
0.20::loot(C, S, arrows);
0.10::loot(C, S, sword);
0.05::loot(C, S, crown) :- chest(C), slot(S).

price(coins, 5).
price(arrows, 10).
price(potion, 20).
price(sword, 80).
price(crown, 200).

rare(C, S) :- loot(C, S, Item), price(Item, P), P >= 50.
healing(C) :- loot(C, _, potion).

% A potion in every chest, and a few rare finds in all.
evidence(healing(C)) :- chest(C).
evidence(count_between(1, Most, rare(_, _))) :-
    param(most_rares, Most).

metric(worth, Sum) :-
    findall(P, (loot(_, _, I), price(I, P)), Prices),
    sum_list(Prices, Sum).

% One row for each chest.
picture(tile(S, C, Item)) :- loot(C, S, Item).

query(loot(_, _, _)).
