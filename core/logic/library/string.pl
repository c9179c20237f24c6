% Text. The rest of this library is built in.

sub_string(Whole, Before, Length, After, Part) :-
    str2lst(Whole, Letters),
    sub_list(Letters, Front, Length, Back, Middle),
    lst2str(Middle, Part), lst2str(Front, Before), lst2str(Back, After).
