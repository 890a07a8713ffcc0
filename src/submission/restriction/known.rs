//! Well-known libraries, by the first part of the name that a program asks for, in lower case.

#[rustfmt::skip]
pub const HEADERS: &[&str] = &[
    "cgal", "boost", "eigen", "eigen3", "geos", "geos_c", "gmp", "gmpxx", "mpfr", "libqhull",
    "libqhull_r", "libqhullcpp", "polyclipping", "clipper2", "opencv2", "glm", "gl", "glfw", "sfml",
    "sdl2", "fmt", "gtest", "atcoder", "tbb", "leda", "igl",
];
#[rustfmt::skip]
pub const PYTHON_PACKAGES: &[&str] = &[
    "numpy", "scipy", "shapely", "matplotlib", "pylab", "mpl_toolkits", "pandas", "sympy", "mpmath",
    "gmpy2", "numba", "networkx", "sortedcontainers", "bintrees", "sklearn", "skgeom", "cv2", "pil",
    "pygame", "plotly", "seaborn", "tqdm", "ipython", "pytest", "typing_extensions", "torch",
];
#[rustfmt::skip]
pub const NODE_PACKAGES: &[&str] = &[
    "lodash", "mathjs", "d3", "d3-polygon", "d3-delaunay", "@turf", "delaunator", "earcut",
    "robust-predicates", "prompt-sync", "readline-sync", "big", "bignumber", "decimal",
];
#[rustfmt::skip]
pub const JAVA_PACKAGES: &[&str] = &[
    "edu.princeton", "org.locationtech", "com.vividsolutions", "org.apache", "com.google",
    "org.junit", "org.jetbrains", "javafx", "lombok", "processing",
];
#[rustfmt::skip]
pub const CRATES: &[&str] = &[
    "rand", "itertools", "geo", "robust", "spade", "nalgebra", "glam", "num", "num_traits",
    "num_bigint", "num_rational", "ordered_float", "proconio", "text_io", "anyhow", "rayon", "serde",
];
/// How the names in libraries that need a linker flag begin, and the libraries.
pub const SYMBOLS: [(&str, &str); 6] = [
    ("__gmp", "GMP"),
    ("mpfr_", "MPFR"),
    ("omp_", "OpenMP"),
    ("tbb::", "TBB"),
    ("boost::", "Boost"),
    ("quadmath_", "quadmath"),
];
