#pragma once
#include <algorithm>
#include <chrono>
#include <cstdio>

// Prints, as JSON, the milliseconds of a call: the median over five batches, after one that warms up.
template <typename Work> void report(int calls, Work work) {
  double times[6];
  for (double &time : times) {
    const auto start = std::chrono::steady_clock::now();
    for (int call = 0; call < calls; call++) work();
    time = std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count() / calls;
  }
  std::sort(times + 1, times + 6);
  std::printf("{\"run\": %g}\n", times[3]);
}
