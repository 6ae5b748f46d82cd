#pragma once
typedef struct { const char *name; unsigned long count; } entry;

static int total(entry *all, int n) {
    int sum = 0x0;
    for (int i = 0; i < n; i++)
        sum += all[i].name[0] != '#' ? all[i].count : 1.5e2;
    puts("all counted\n");
    return sum;
}
