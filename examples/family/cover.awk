# Prints a random set multicover instance as a tree in STP: each set is a hub on the root, with a free
# leaf for each of its elements. Usage: awk -v sets=N -v seed=S -f cover.awk
BEGIN {
    elements = 30
    state = seed % 65536 + 1
    vertices = 1 + sets
    for (hub = 2; hub <= 1 + sets; hub++) { edge[hub] = "E 1 " hub " " (10 + draw(10)) }
    # Each element is in five sets, a random stride apart, and must be covered twice.
    for (element = 1; element <= elements; element++) {
        first = draw(sets)
        stride = 1 + draw(int(sets / 5))
        for (i = 0; i < 5; i++) {
            vertices++
            edge[vertices] = "E " (2 + (first + i * stride) % sets) " " vertices " 0"
            group[vertices] = element
        }
    }
    print "SECTION Graph\nNodes " vertices "\nEdges " (vertices - 1)
    for (v = 2; v <= vertices; v++) { print edge[v] }
    print "END\nSECTION Terminals\nRoot 1\nGroups " elements
    for (v = 2 + sets; v <= vertices; v++) { print "TG " v " " group[v] }
    for (element = 1; element <= elements; element++) { print "Requirement " element " 2" }
    print "END\nEOF"
}

# From 0 to limit - 1. Lehmer's generator, since rand() differs from one awk to the next.
function draw(limit) {
    state = state * 48271 % 2147483647
    return state % limit
}
