% Lock and key: the key always lies before its lock.

param(size, 7).
param(openness, 0.2).

% Cells are numbered row by row.
cell(1..Last) :- param(size, N), Last is N*N.
start(1).
goal(Last) :- param(size, N), Last is N*N.

beside(A, B) :-
    param(size, N), cell(A),
    ( A mod N =\= 0, B is A + 1
    ; B is A + N, B =< N*N
    ).

P::open(A, B) :- param(openness, P), beside(A, B).
door(A, B) :- open(A, B) ; open(B, A).

% The lock stands in the middle of the map.
lock(C) :- param(size, N), C is N*(N//2) + N//2 + 1.

% The key lies in one of the two spare corners.
key(C) :-
    param(size, N), Low is N*N - N + 1,
    select_uniform(key, [N, Low], C, _).

reached(C) :- start(C).
reached(B) :- reached(A), door(A, B).

% Where the player can go without the key.
early(C) :- start(C).
early(B) :-
    early(A), door(A, B), \+ lock(A), \+ lock(B).

% The key waits in a dead end, so it takes a detour.
fair :- key(C), early(C), count(door(C, _), 1).

evidence(reached(C)) :- cell(C).
evidence(fair).
evidence(\+ early(G)) :- goal(G).

picture(passage(A, B)) :- open(A, B).
picture(mark(C, key)) :- key(C).
picture(mark(C, lock)) :- lock(C).

query(open(_, _)).
query(key(_)).
query(lock(_)).
