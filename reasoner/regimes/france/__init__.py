"""The French risk grid, and ALARP by the INERIS guide (DRA-14-141532-06175A, 2014)."""
