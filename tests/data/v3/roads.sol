VALUE 4
depot Köln
Köln "Bad Ems"
Köln Bonn
