"""Price lists as shops keep them: file → rows → columns → offers."""
