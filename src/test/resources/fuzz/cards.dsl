#NAME "Small"
#INDEX_LANGUAGE "Russian"
#CONTENTS_LANGUAGE "English"
#SOURCE_CODE_PAGE "Cyrillic"

мо{[']}ло{[/']}ть(ся)
	[m1][p]v.[/p] 1) [trn]to grind, to mill[/trn] {{a note}}[/m]
	[m2][*][ex]~ кофе[/ex][/*] see <<мука>> \[x\][/m]
	@ ~ чепуху
	[b]I[/b] to talk nonsense; ^~
	@
