for suite in $(grep -oh '"snx-[a-z-]*"' "$TOP"/kunit/*-suite.c | tr -d '"'); do
	job 'test test-all' "$suite" uml kunit uml "$suite"
done
