"""The rules of the method are SHACL shapes. This package gives them their facts and words their results."""
