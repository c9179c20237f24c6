% Cave: noise smoothed into rock, floor and pools.

param(size, 28).
param(rockiness, 0.45).
param(wetness, 0.01).

spot(1..N, 1..N) :- param(size, N).
inner(2..M, 2..M) :- param(size, N), M is N - 1.
rim(X, Y) :-
    param(size, N), M is N + 1,
    between(0, M, X), between(0, M, Y), \+ inner(X, Y).

% A round patch of 21 spots.
offset(DX, DY) :-
    between(-2, 2, DX), between(-2, 2, DY),
    DX*DX + DY*DY =< 5.
near(X, Y, U, V) :-
    offset(DX, DY), U is X + DX, V is Y + DY.

% Solid noise around the rim keeps the cave closed.
P::speck(X, Y) :- param(rockiness, P), inner(X, Y).
noise(X, Y) :- speck(X, Y).
noise(X, Y) :- rim(X, Y).

% The cave opens wherever there is little noise.
hollow(X, Y) :-
    inner(X, Y),
    count_between(0, 10, (near(X, Y, U, V), noise(U, V))).

% A spring floods the patch around it.
P::spring(X, Y) :- param(wetness, P), inner(X, Y).
wet(X, Y) :- near(X, Y, U, V), spring(U, V).

tile(X, Y, wall) :- spot(X, Y), \+ hollow(X, Y).
tile(X, Y, floor) :- hollow(X, Y), \+ wet(X, Y).
tile(X, Y, water) :- hollow(X, Y), wet(X, Y).

query(tile(_, _, _)).
