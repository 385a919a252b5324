__attribute__((weak)) int on_done(unsigned char mark, int count) { return mark - count; }

int work(void) { return on_done('x', 21); }
