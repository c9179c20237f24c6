oddsmith_library(base USES Threads::Threads)
